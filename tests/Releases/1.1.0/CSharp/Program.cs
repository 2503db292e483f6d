Consumer.Release11.Run();
