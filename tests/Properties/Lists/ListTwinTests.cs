using System.Collections;
using System.Reflection;

namespace PersistentTrie.Tests;

/// <summary>Calls each method of <c>ImmutableList</c> or its builder, and ours, with every mix of arguments.</summary>
[Trait("Set", "Lists")]
public class ListTwinTests
{
    private const string Refused = "A bad argument";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Each_method_answers_and_refuses_as_the_twins_does(bool ofBuilder)
    {
        Type theirs = ofBuilder ? typeof(ImmutableList<int>.Builder) : typeof(ImmutableList<int>);
        List<string> differences = [];
        int calls = 0;
        foreach (MethodInfo method in MethodsOf(theirs))
        {
            foreach (int[] items in ContentsFor(method))
            {
                foreach (object[] arguments in Mixes(method.GetParameters()))
                {
                    calls++;
                    object twin = ofBuilder ? items.ToImmutableList().ToBuilder() : items.ToImmutableList();
                    object ours = ofBuilder ? items.ToTrieList().ToBuilder() : items.ToTrieList();
                    string expected = Outcome(twin, method, arguments), actual = Outcome(ours, method, arguments);
                    if (expected != actual && !IsOutsideTheList(method, arguments, items.Length, actual))
                        differences.Add($"{method} on {items.Length}, {Show(arguments)}: {expected}; not {actual}");
                }
            }
        }

        Assert.True(differences.Count == 0, string.Join('\n', differences.Take(60)));
        Assert.InRange(calls, 3000, int.MaxValue);
    }

    [Fact]
    public void Strings_sort_ordinally_and_copy_into_an_array_of_a_derived_type()
    {
        TrieList<string> sorted = TrieList.Create("b", "a", "B").Sort();
        Assert.Equal("""TrieList(3) ["B", "a", "b"]""", $"{sorted}");
        Assert.Equal((1, ~1), (sorted.BinarySearch("a"), sorted.BinarySearch("C")));

        object[] strings = new string[2];
        TrieList.Create<object>(["a", "b"]).CopyTo(strings);
        Assert.Equal(["a", "b", 1], TrieList.Create(strings).Add(1));
        Assert.True(sorted is ["B", .. { Count: 2 }]);
    }

    [Fact]
    public void A_bad_index_is_named_with_the_count()
    {
        TrieList<int> list = [1, 2];
        Throws<ArgumentOutOfRangeException>("has 2 items. (Parameter 'index')", () => list[2]);
        Throws<ArgumentOutOfRangeException>("has 2 items. (Parameter 'toIndex')", () => list.Move(0, 2));
        Throws<ArgumentOutOfRangeException>("From 1 on there are 1 items. (Parameter 'length')", () => list[1..3]);
        Throws<ArgumentOutOfRangeException>("Up to 0 there are 1 items", () => list.LastIndexOf(1, 0, 2));
        Throws<ArgumentException>("does not hold 3", () => list.Replace(3, 4));
    }

    [Fact]
    public void An_edit_ends_a_walk_of_a_builder()
    {
        TrieList<int>.Builder builder = TrieList.Create(1, 2).ToBuilder();
        Throws<InvalidOperationException>("was changed", () => builder.ForEach(builder.Add));
        Throws<InvalidOperationException>("was changed", () => builder.ForEach(_ => builder.Clear()));
    }

    /// <summary>The twin lets some ranges that are not in the list pass. We refuse them all.</summary>
    private static bool IsOutsideTheList(MethodInfo method, object[] arguments, int size, string outcome)
    {
        long Named(params string[] names) => method.GetParameters().Where(each => names.Contains(each.Name))
            .Sum(each => (int)arguments[each.Position]);
        (long start, long count) = (Named("index", "startIndex"), Named("count"));
        bool isOutside = method.Name.Contains("Last", StringComparison.Ordinal) ? start >= size : start + count > size;
        return outcome == Refused && (isOutside || count < 0);
    }

    private static int[][] ContentsFor(MethodInfo method) =>
        [[], method.Name == nameof(TrieList<>.BinarySearch) ? [1, 3, 5, 7] : [5, 2, 7, 2]];

    private static IEnumerable<MethodInfo> MethodsOf(Type type) =>
        from owner in new[] { type, typeof(IList), typeof(IList<int>), typeof(IImmutableList<int>) }
        where owner.IsAssignableFrom(type)
        from method in owner.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
        where method.Name != nameof(IEnumerable.GetEnumerator)
        select method.IsGenericMethod ? method.MakeGenericMethod(typeof(int)) : method;

    private static IEnumerable<object[]> Mixes(ParameterInfo[] parameters) => parameters.Aggregate(
        (IEnumerable<object[]>)[[]],
        (mixes, next) => mixes.SelectMany(_ => ArgumentsFor(next), (mix, last) => (object[])[.. mix, last]));

    private static object[] ArgumentsFor(ParameterInfo parameter)
    {
        object[] others =
        [
            new[] { 2, 2, 9 }, new int[5], (Predicate<int>)(item => item == 2), (Predicate<int>)(item => item > 0),
            (Predicate<int>)(item => item < 0), (Func<int, int>)(item => -item), (Action<int>)(_ => { }),
            (Comparison<int>)((a, b) => b - a), Comparer<int>.Create((a, b) => (a / 2) - (b / 2)),
            EqualityComparer<int>.Create((a, b) => a % 2 == b % 2),
        ];
        return parameter.Name switch
        {
            "index" or "startIndex" or "count" or "arrayIndex" => [-1, 0, 1, 3, 4, 5, int.MaxValue],
            _ when parameter.ParameterType.IsAssignableFrom(typeof(int)) => [2, 3],
            _ => [null, .. others.Where(parameter.ParameterType.IsInstanceOfType)],
        };
    }

    private static string Outcome(object list, MethodInfo twins, object[] arguments)
    {
        MethodInfo method = twins.DeclaringType.IsInstanceOfType(list) ? twins
            : twins.IsGenericMethod ? list.GetType().GetMethod(twins.Name).MakeGenericMethod(typeof(int))
            : list.GetType().GetMethod(twins.Name, [.. twins.GetParameters().Select(each => each.ParameterType)]);
        object[] own = [.. arguments.Select(each => (each as int[])?.Clone() ?? each)];
        object result = null;
        Exception thrown = Record.Exception(() => result = method.Invoke(list, own))?.InnerException;

        // For a bad index the twin throws any of three types, and of two bad arguments it may name either.
        return thrown is ArgumentException or IndexOutOfRangeException
            ? Refused
            : thrown?.GetType().Name ?? $"{Show(result)} {Show(list)} {Show(own.OfType<int[]>())}";
    }

    private static string Show(object value) =>
        value is IEnumerable items ? $"[{string.Join(' ', items.Cast<object>().Select(Show))}]" : $"{value}";
}
