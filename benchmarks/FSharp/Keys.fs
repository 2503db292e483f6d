namespace PersistentTrie.Benchmarks

type UnionKey = UnionKey of int

type RecordKey = { Name: string; Number: int }
