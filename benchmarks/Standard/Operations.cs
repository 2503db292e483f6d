namespace PersistentTrie.Benchmarks;

// A class for each operation puts it in the names that --filter and --list see: Insert<TrieOfInts>.Ours.

public class Insert<T>() : OperationBenchmark(new T(), Operation.Insert)
    where T : Scenario, new();

public class Update<T>() : OperationBenchmark(new T(), Operation.Update)
    where T : Scenario, new();

public class Remove<T>() : OperationBenchmark(new T(), Operation.Remove)
    where T : Scenario, new();

public class Lookup<T>() : OperationBenchmark(new T(), Operation.Lookup)
    where T : Scenario, new();

public class Builder<T>() : OperationBenchmark(new T(), Operation.Builder)
    where T : Scenario, new();

public class CreateRange<T>() : OperationBenchmark(new T(), Operation.CreateRange)
    where T : Scenario, new();

public class Union<T>() : OperationBenchmark(new T(), Operation.Union)
    where T : Scenario, new();

public class Intersect<T>() : OperationBenchmark(new T(), Operation.Intersect)
    where T : Scenario, new();

public class Except<T>() : OperationBenchmark(new T(), Operation.Except)
    where T : Scenario, new();

public class Scan<T>() : OperationBenchmark(new T(), Operation.Scan)
    where T : Scenario, new();
