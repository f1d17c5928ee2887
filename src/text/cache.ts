/** Remembers pure results within a run. Two generations bound its size and keep what is in use. */
export class Cache<Value> {
  private recent = new Map<string, Value>();
  private older = new Map<string, Value>();

  constructor(private readonly capacity: number) {}

  get(key: string, compute: () => Value): Value {
    let value = this.recent.get(key);
    if (value !== undefined) return value;
    value = this.older.get(key) ?? compute();
    if (this.recent.size >= this.capacity) [this.older, this.recent] = [this.recent, new Map()];
    this.recent.set(key, value);
    return value;
  }

  entries(): [string, Value][] {
    return [...new Map([...this.older, ...this.recent])];
  }
}

/** One value for each owner, made on first use and dropped with the owner. */
export function oncePer<Owner extends object, Value>(
  create: (owner: Owner) => Value,
): (owner: Owner) => Value {
  const values = new WeakMap<Owner, Value>();
  return (owner) => {
    let value = values.get(owner);
    if (value === undefined) values.set(owner, (value = create(owner)));
    return value;
  };
}
