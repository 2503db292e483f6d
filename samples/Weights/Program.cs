// Weights [--int | --double] [FILE [FILE]]: the leaves and the heaviest of each weighted trie, their sum, and its
// compressed form. Labels are strings unless an option says otherwise. Compression joins strings and adds numbers.
return Input.Guard(() =>
{
    if (args is ["--int", .. var whole])
        Report<int>(whole, (upper, lower) => checked(upper + lower));
    else if (args is ["--double", .. var real])
        Report<double>(real, (upper, lower) => upper + lower);
    else
        Report<string>(args, string.Concat);
});

static void Report<TLabel>(string[] paths, Func<TLabel, TLabel, TLabel> combine)
    where TLabel : IParsable<TLabel>
{
    const string BuiltIn = "children = { 1 children = { 2 0.5 children = {} }, 4 2 children = {} }";
    WeightedTrie<TLabel>[] tries = paths.Length switch
    {
        0 => [WeightedTrie.Parse<TLabel>(BuiltIn), WeightedTrie.Leaf<TLabel>(10)],
        <= 2 => Array.ConvertAll(paths, Load<TLabel>),
        _ => throw new ArgumentException("Expected [--int | --double] [FILE [FILE]]."),
    };
    foreach (WeightedTrie<TLabel> trie in tries)
        Console.WriteLine($"Leaves:\n{string.Concat(trie.Leaves.Select(leaf => $"  {leaf}\n"))}Heaviest: {trie.Max}\n");

    try
    {
        WeightedTrie<TLabel> sum = tries.Aggregate((a, b) => a + b);
        if (tries.Length > 1)
            Console.WriteLine($"Sum:\n{sum.ToText()}");
        Console.Write($"Compressed:\n{sum.CompressPaths(combine).ToText()}");
    }
    catch (Exception fault) when (fault is OverflowException or InvalidOperationException)
    {
        throw new InvalidDataException(fault.Message, fault);
    }
}

static WeightedTrie<TLabel> Load<TLabel>(string path)
    where TLabel : IParsable<TLabel>
{
    try
    {
        return WeightedTrie.Load<TLabel>(path);
    }
    catch (TrieFormatException fault)
    {
        throw new FormatException($"{path}: {fault.Message}", fault);
    }
}
