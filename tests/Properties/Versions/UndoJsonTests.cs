using System.Text.Json;
using System.Text.Json.Serialization;
using static PersistentTrie.Tests.JsonSamples;

namespace PersistentTrie.Tests;

public partial class UndoJsonTests
{
    // What release 1.1.0 writes for the history below, but for the closing brace.
    private const string Released = """{"Current":2,"CanUndo":true,"CanRedo":true,"Versions":[1,2,3],"Index":1""";

    private static readonly UndoHistory<int> Plain = UndoHistory.Restore([1, 2, 3], 1);
    private static readonly UndoHistory<int> Labelled = UndoHistory.Start(1).Perform("Add", 2).Commit(3).Undo();

    private static readonly JsonSerializerOptions[] BothWays =
        [new(), new() { TypeInfoResolver = HistoryContext.Default }];

    [Fact]
    public void A_history_with_no_label_or_mark_writes_the_released_JSON()
    {
        AssertJson(Released + "}", Plain);
        AssertJson(Released + ""","StepLimit":5}""", Plain.WithLimit(5));
        AssertJson(Released + "}", UndoHistory.Start(0).Perform("Dropped", 1).ClearSteps().Commit(2).Commit(3).Undo());
    }

    [Fact]
    public void Labels_and_the_mark_are_each_written_only_if_there()
    {
        AssertJson(Released + ""","Labels":[null,"Add",null]}""", Labelled);
        AssertJson(Released + ""","CleanIndex":0}""", Plain.Undo().MarkClean().Redo());
        AssertJson(Released + ""","Labels":[null,"Add",null],"CleanIndex":1}""", Labelled.MarkClean());
    }

    [Fact]
    public void They_may_come_first_or_be_null() => Assert.All(BothWays, options =>
    {
        const string First = """{"CleanIndex":1,"Labels":[null,"Add",null],"Index":1,"Versions":[1,2,3]}""";
        Assert.Equal(Labelled.MarkClean(), Read<UndoHistory<int>>(First, options));
        Assert.Equal(Plain, Read<UndoHistory<int>>(Released + ""","Labels":null,"CleanIndex":null}""", options));
    });

    [Fact]
    public void They_follow_the_options()
    {
        Assert.EndsWith(
            ""","labels":[null,"Add",null],"cleanIndex":1}""",
            Write(Labelled.MarkClean(), JsonSerializerOptions.Web),
            StringComparison.Ordinal);

        UndoHistory<int> first = Labelled.Undo().MarkClean();
        JsonSerializerOptions[] all =
        [
            JsonSerializerOptions.Web,
            JsonSerializerOptions.Strict,
            new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault },
        ];
        Assert.All(all, options => Assert.Equal(first.Redo(), Copy(first.Redo(), options)));
    }

    [Theory]
    [InlineData("\"Labels\":[]", "Labels of a history must be one for each of its 3 Versions")]
    [InlineData("\"Labels\":[null,\"a\"]", "Labels of a history must be one for each of its 3 Versions")]
    [InlineData("\"Labels\":[null,\"a\",\"b\",\"c\"]", "Labels of a history must be one for each of its 3 Versions")]
    [InlineData("\"Labels\":[\"a\",\"b\",\"c\"]", "the first null")]
    [InlineData("\"Labels\":[null,1,2]", "$.Labels[1]")]
    [InlineData("\"CleanIndex\":-1", "CleanIndex -1 of a history is outside its 3 Versions")]
    [InlineData("\"CleanIndex\":3", "CleanIndex 3 of a history is outside its 3 Versions")]
    public void Bad_labels_or_a_bad_mark_are_named(string member, string mention) => Assert.All(
        BothWays, options => Refused(mention, () => Read<UndoHistory<int>>($"{Released},{member}}}", options)));

    [Fact]
    public void A_label_that_would_not_read_back_is_refused() =>
        Assert.All(BothWays, options => Refused("surrogate", () => Write(Plain.Perform("\uD83D", 4), options)));

    [Fact]
    public void The_released_constructor_is_the_only_public_one() => Assert.Equal(
        ["versions", "index", "stepLimit"],
        Assert.Single(typeof(UndoHistory<int>).GetConstructors()).GetParameters().Select(parameter => parameter.Name));

    private static void AssertJson(string json, UndoHistory<int> history) => Assert.All(BothWays, options =>
    {
        Assert.Equal(json, Write(history, options));
        Assert.Equal(history, Read<UndoHistory<int>>(json, options));
    });

    [JsonSerializable(typeof(UndoHistory<int>))]
    private sealed partial class HistoryContext : JsonSerializerContext;
}
