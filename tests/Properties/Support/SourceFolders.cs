using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace PersistentTrie.Tests;

/// <summary>Finds, from the library's symbols, the folders of its source that a member was written in.</summary>
internal static class SourceFolders
{
    // What the symbols call the list of files of a type that has no code.
    private static readonly Guid FilesOfType = new("932E74BC-DBA9-4478-8D46-0F32A7BAB3D3");

    private static readonly MetadataReaderProvider Provider = MetadataReaderProvider.FromPortablePdbImage(
        [.. File.ReadAllBytes(Path.ChangeExtension(typeof(Trie).Assembly.Location, "pdb"))]);

    private static readonly MetadataReader Symbols = Provider.GetMetadataReader();

    /// <summary>One for a method with code. A partial type may have several, which its other members share.</summary>
    public static string[] Of(MemberInfo member)
    {
        string[] own = [.. FilesOf(member).Select(FolderOf).OfType<string>().Distinct()];
        return own.Length > 0 || member.DeclaringType is null ? own : Of(member.DeclaringType);
    }

    private static IEnumerable<DocumentHandle> FilesOf(MemberInfo member) => member switch
    {
        MethodBase method => Symbols
            .GetMethodDebugInformation(MetadataTokens.MethodDefinitionHandle(method.MetadataToken))
            .GetSequencePoints().Select(point => point.Document).Take(1),
        Type type =>
            ListedFiles(type).Concat(type.GetMembers(Dependencies.Declared).OfType<MethodBase>().SelectMany(FilesOf)),
        _ => [],
    };

    private static List<DocumentHandle> ListedFiles(Type type)
    {
        List<DocumentHandle> files = [];
        foreach (var handle in Symbols.GetCustomDebugInformation(MetadataTokens.EntityHandle(type.MetadataToken)))
        {
            CustomDebugInformation note = Symbols.GetCustomDebugInformation(handle);
            BlobReader rows = Symbols.GetBlobReader(note.Value);
            while (Symbols.GetGuid(note.Kind) == FilesOfType && rows.RemainingBytes > 0)
                files.Add(MetadataTokens.DocumentHandle(rows.ReadCompressedInteger()));
        }

        return files;
    }

    /// <summary>Null for a generated file.</summary>
    private static string FolderOf(DocumentHandle file)
    {
        string[] path = Symbols.GetString(Symbols.GetDocument(file).Name).Split('/', '\\');
        return path[^1].EndsWith(".g.cs", StringComparison.Ordinal)
            ? null
            : path[Array.LastIndexOf(path, nameof(PersistentTrie)) + 1];
    }
}
