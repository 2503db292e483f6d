namespace PersistentTrie

open System.Collections.Generic

/// Elements in groups of equal keys. The groups are numbered in the order in which their keys first come.
[<NoEquality; NoComparison>]
type internal Tally<'Key> =
    { Keys: ResizeArray<'Key>
      Counts: int array
      GroupOfElement: int array }

/// It looks each key up once, where `Array.countBy` takes two lookups and `Array.groupBy` grows each group.
module internal Tally =
    let ofElements (projection: 'T -> 'Key) (elements: 'T array) : Tally<'Key> =
        let keys = ResizeArray()
        let groupOfKey = Dictionary<'Key, int>(HashIdentity.Structural)
        let groupOfElement = Array.zeroCreate elements.Length

        // A Dictionary takes no null key, and F#'s None is null.
        let mutable groupOfNull = -1

        for index in 0 .. elements.Length - 1 do
            let key = projection elements[index]
            let mutable group = 0

            if obj.ReferenceEquals(key, null) then
                if groupOfNull < 0 then
                    groupOfNull <- keys.Count
                    keys.Add key

                group <- groupOfNull
            elif not (groupOfKey.TryGetValue(key, &group)) then
                group <- keys.Count
                groupOfKey.Add(key, group)
                keys.Add key

            groupOfElement[index] <- group

        // In the loop above, each lookup would wait for the count before it.
        let counts = Array.zeroCreate keys.Count

        for group in groupOfElement do
            counts[group] <- counts[group] + 1

        { Keys = keys
          Counts = counts
          GroupOfElement = groupOfElement }

    /// The elements of each group, in their order.
    let split (elements: 'T array) (tally: Tally<'Key>) : 'T array array =
        let groups = Array.map Array.zeroCreate<'T> tally.Counts
        let filled = Array.zeroCreate<int> groups.Length

        for index in 0 .. elements.Length - 1 do
            let group = tally.GroupOfElement[index]
            groups[group][filled[group]] <- elements[index]
            filled[group] <- filled[group] + 1

        groups
