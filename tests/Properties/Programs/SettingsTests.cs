namespace PersistentTrie.Tests;

public class SettingsTests : JournalTest
{
    [Fact]
    public void The_history_outlives_each_process()
    {
        (string Command, string Output)[] session =
        [
            ("set theme dark", "Added \"theme\": dark"),
            ("set size 12", "Added \"size\": 12"),
            ("remove theme", "Removed \"theme\": dark"),
            ("undo", "Added \"theme\": dark"),
            ("set size 12", "No change"),
            (
                "log",
                "  0  0 settings\n  1  Added \"theme\": dark\n* 2  Added \"size\": 12\n  3  Removed \"theme\": dark"),
            ("list th", "theme = dark"),
            ("diff 1 3", "Added \"size\": 12\nRemoved \"theme\": dark"),
            ("redo", "Removed \"theme\": dark"),
            ("diff", "Removed \"theme\": dark"),
        ];
        Assert.All(session, step => Assert.Equal((0, step.Output + "\n", ""), Run(step.Command)));
    }

    [Theory]
    [InlineData("set key", "is not a command")]
    [InlineData("diff 1", "not a step from 0 to 0")]
    public void A_bad_command_is_named_and_makes_no_file(string command, string cause)
    {
        (int exit, _, string error) = Run(command);
        Assert.Equal(1, exit);
        Assert.Contains(cause, error, StringComparison.Ordinal);
        Assert.Empty(Folder.Files);
    }

    [Fact]
    public void Another_kind_of_file_is_left_alone()
    {
        File.WriteAllText(Place, "theme = dark");
        Assert.Contains("not a trie journal", Run("set a b").Error, StringComparison.Ordinal);
        Assert.Equal("theme = dark", File.ReadAllText(Place));
    }

    private (int Exit, string Output, string Error) Run(string command) =>
        Programs.Run("Settings", ["--file", Place, .. command.Split(' ')]);
}
