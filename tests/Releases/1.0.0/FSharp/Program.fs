Release10.run ()
