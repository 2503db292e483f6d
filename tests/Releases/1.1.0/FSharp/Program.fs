Release11.run ()
