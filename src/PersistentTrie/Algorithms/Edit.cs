using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using PersistentTrie.Nodes;

namespace PersistentTrie.Algorithms;

/// <summary>Chooses the value for a key that is held twice: in a tree and a write, or in two trees.</summary>
internal delegate TValue Resolver<in TKey, TValue, in TOther>(TKey key, TValue held, TOther incoming);

/// <summary>Reads or changes one entry. A key that is held keeps its spelling.</summary>
internal static class Edit
{
    extension<TKey, TValue>(Tree<TKey, TValue> tree)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TryGetValueAt(Place<TKey> place, [MaybeNullWhen(false)] out TValue value)
        {
            value = place.IsHeld ? tree.ValueAt(place) : default;
            return place.IsHeld;
        }

        /// <summary>Stores a value, over any that the key holds.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Tree<TKey, TValue> Set(TKey key, TValue value) => tree.SetAt(tree.Seek(key), key, value);

        /// <summary>
        /// Stores a value; or, if the key is held, what the resolver picks. Without one, the new value wins.
        /// </summary>
        public Tree<TKey, TValue> Set(TKey key, TValue value, Resolver<TKey, TValue, TValue>? resolve)
        {
            Place<TKey> place = tree.Seek(key);
            if (place.IsHeld && resolve is not null)
                value = resolve(place.Key, tree.ValueAt(place), value);
            return tree.SetAt(place, key, value);
        }

        /// <summary>The place must be the one that <c>Seek</c> gave for the key.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Tree<TKey, TValue> SetAt(Place<TKey> place, TKey key, TValue value)
        {
            if (!place.IsHeld)
                return tree.InsertAt(place, key, value);
            return Identity.Same(tree.ValueAt(place), value) ? tree : tree.UpdateAt(place, value);
        }

        /// <summary>Leaves a key that is held as it is.</summary>
        public Tree<TKey, TValue> Insert(TKey key, TValue value)
        {
            Place<TKey> place = tree.Seek(key);
            return place.IsHeld ? tree : tree.InsertAt(place, key, value);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Tree<TKey, TValue> Remove(TKey key) => tree.RemoveAt(tree.Find(key));
    }
}
