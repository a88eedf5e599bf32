/** The properties that an entry of any kind in a union has. */
type FieldOf<Entry> = Entry extends object ? keyof Entry & string : string;

/** The props of a list or a tree whose types follow from that of its array. */
export interface EntryProps<Entry> {
  /** Your array, with one entry for each row. A drop gives you a new one. */
  data?: readonly Entry[] | undefined;
  /** The property that has the key of an entry. The default is `id`, or else `key`. */
  itemKey?: FieldOf<NoInfer<Entry>> | undefined;
  /** Makes the entry that a `copy` adds to `data`. The default is a copy with an unused key. */
  copyItem?: ((entry: NoInfer<Entry>) => NoInfer<Entry>) | undefined;
  /** Makes the entry that a dropped file adds to `data`. Without it, files add nothing. */
  fromFile?: ((file: File) => NoInfer<Entry>) | undefined;
}
