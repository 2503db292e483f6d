namespace PersistentTrie.Benchmarks;

/// <summary>An item of a list, and where to edit or read, as a fraction of 2^32.</summary>
public readonly record struct ListItem(string Text, uint Place)
{
    /// <summary>The place is as good as random, and the same in every run.</summary>
    public static ListItem Of(string key, int number) =>
        new(KeySet.Copy(key), key.Aggregate((uint)number, (place, unit) => (place + unit) * 0x9E3779B1));

    public int IndexIn(int count) => (int)((ulong)Place * (uint)count >> 32);
}

/// <summary>Our list and the framework's, grown at the end or at random places.</summary>
internal static class Lists
{
    public static Subject<TrieList<string>, ListItem> Ours() =>
        new("TrieList", Role.Ours, TrieList<string>.Empty)
        {
            Insert = (list, items) => { foreach (var e in items) list = list.Add(e.Text); return list; },
            Update = (list, items) =>
            {
                foreach (var e in items)
                    list = list.SetItem(e.IndexIn(list.Count), e.Text);
                return list;
            },
            Remove = (list, items) =>
            {
                foreach (var e in items)
                    list = list.RemoveAt(e.IndexIn(list.Count));
                return list;
            },
            Lookup = (list, items) =>
            {
                int found = 0;
                foreach (var e in items)
                    found += list[e.IndexIn(items.Length)] is null ? 0 : 1;
                return found;
            },
            Builder = (list, items) =>
            {
                var builder = list.ToBuilder();
                foreach (var e in items)
                    builder.Add(e.Text);
                return builder.ToImmutable();
            },
            CreateRange = items =>
            {
                string[] texts = Array.ConvertAll(items, item => item.Text);
                return () => TrieList.CreateRange(texts);
            },
            Union = (left, right) => left.AddRange(right),
            Scan = list => { long sum = 0; foreach (var text in list) sum += Key.Read(text); return sum; },
        };

    public static Subject<TrieList<string>, ListItem> OursAnywhere() => Ours() with
    {
        Insert = (list, items) =>
        {
            foreach (var e in items)
                list = list.Insert(e.IndexIn(list.Count + 1), e.Text);
            return list;
        },
        Builder = (list, items) =>
        {
            var builder = list.ToBuilder();
            foreach (var e in items)
                builder.Insert(e.IndexIn(builder.Count + 1), e.Text);
            return builder.ToImmutable();
        },
    };

    public static Subject<ImmutableList<string>, ListItem> Peer() =>
        new("ImmutableList", Role.Peer, ImmutableList<string>.Empty)
        {
            Insert = (list, items) => { foreach (var e in items) list = list.Add(e.Text); return list; },
            Update = (list, items) =>
            {
                foreach (var e in items)
                    list = list.SetItem(e.IndexIn(list.Count), e.Text);
                return list;
            },
            Remove = (list, items) =>
            {
                foreach (var e in items)
                    list = list.RemoveAt(e.IndexIn(list.Count));
                return list;
            },
            Lookup = (list, items) =>
            {
                int found = 0;
                foreach (var e in items)
                    found += list[e.IndexIn(items.Length)] is null ? 0 : 1;
                return found;
            },
            Builder = (list, items) =>
            {
                var builder = list.ToBuilder();
                foreach (var e in items)
                    builder.Add(e.Text);
                return builder.ToImmutable();
            },
            CreateRange = items =>
            {
                string[] texts = Array.ConvertAll(items, item => item.Text);
                return () => ImmutableList.CreateRange(texts);
            },
            Union = (left, right) => left.AddRange(right),
            Scan = list => { long sum = 0; foreach (var text in list) sum += Key.Read(text); return sum; },
        };

    public static Subject<ImmutableList<string>, ListItem> PeerAnywhere() => Peer() with
    {
        Insert = (list, items) =>
        {
            foreach (var e in items)
                list = list.Insert(e.IndexIn(list.Count + 1), e.Text);
            return list;
        },
        Builder = (list, items) =>
        {
            var builder = list.ToBuilder();
            foreach (var e in items)
                builder.Insert(e.IndexIn(builder.Count + 1), e.Text);
            return builder.ToImmutable();
        },
    };
}
