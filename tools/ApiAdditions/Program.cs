// Lists the additions that ApiCompat allows, but that can stop a user's code from compiling.
//
// A second overload makes a method group, a null or an untyped lambda ambiguous. A new interface does the same to a
// user's own overloads. No released code can name a new type or a new member, so those are free.
using ApiAdditions;

if (args is not [string releasedFolder, string currentFolder])
{
    Console.Error.WriteLine("Usage: ApiAdditions RELEASED CURRENT, each a folder of assemblies.");
    return 2;
}

Surface released = new(releasedFolder), current = new(currentFolder);
string[] faults = [.. NewSupertypes().Concat(NewOverloads())];
foreach (string fault in faults)
    Console.Error.WriteLine(fault);
return faults.Length == 0 ? 0 : 1;

IEnumerable<string> NewSupertypes() =>
    from type in released.Types
    from added in Surface.Supertypes(current.Counterpart(type)).ExceptBy(Surface.Supertypes(type).Select(Show), Show)
    select $"{type.FullName} gains the {(added.IsInterface ? "interface" : "base class")} {added}";

// A released extension method can be called on types that are not ours, so those are receivers too.
IEnumerable<string> NewOverloads() =>
    from type in released.Types.Concat(released.ForeignReceivers).Concat(current.ForeignReceivers).Distinct()
    let now = current.MethodGroups(current.Counterpart(type))
    from before in released.MethodGroups(type)
    from added in now[before.Key].Except(before)
    select $"{type.FullName}.{before.Key} gains an overload: {added}";

static string Show(Type type) => type.ToString();
