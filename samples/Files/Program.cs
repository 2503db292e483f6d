// Files [FILE [COMMAND]]: a tree of folders from a file with a path, and perhaps its size in bytes, on each line.
const string Commands = "ls [FOLDER], du [FOLDER], glob PATTERN or mv FROM TO";
const string BuiltIn = "900\tREADME.md\n4100\tdeps/uv/uv.c\n700\tdeps/uv/include/uv.h\n2600\tdeps/uvwasi/wasi.c\n"
    + "1500\tlib/fs.js\n320\tlib/internal/url.js";

return Input.Guard(() =>
{
    var tree = new FileTree(PathList.Read(args.Length > 0 ? Input.Lines(args[0]) : Input.Split(BuiltIn)));
    if (args.Length > 0)
    {
        Run(tree, args.Length > 1 ? args[1..] : ["ls"]);
        return;
    }

    foreach (string command in (string[])["ls", "du deps", "glob lib/**/*.js", "mv deps/uv vendor/uv"])
    {
        Console.WriteLine($"> {command}");
        Run(tree, command.Split(' '));
    }
});

static void Run(FileTree tree, string[] command)
{
    IEnumerable<string> lines = command switch
    {
        ["ls"] => tree.List(""),
        ["ls", var folder] => tree.List(folder),
        ["du"] => tree.Usage(""),
        ["du", var folder] => tree.Usage(folder),
        ["glob", var pattern] => tree.Glob(pattern),
        ["mv", var from, var to] => tree.Move(from, to),
        ["glob", _, _, ..] => throw new ArgumentException("Expected one pattern. Quote it, or the shell expands it."),
        _ => throw new ArgumentException($"Expected FILE, and then {Commands}."),
    };
    foreach (string line in lines)
        Console.WriteLine(line);
}
