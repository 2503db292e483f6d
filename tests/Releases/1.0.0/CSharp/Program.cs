Consumer.Release10.Run();
