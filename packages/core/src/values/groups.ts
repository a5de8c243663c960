/** Adds an item to the group under this key, and gives that group's size. */
export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): number {
  const group = groups.get(key);
  if (group) return group.push(item);
  groups.set(key, [item]);
  return 1;
}
