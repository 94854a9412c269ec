/** One resource for each owner, such as a scene. It is made for its first user, and disposed of with its last. */
export class Shared<Owner extends object, Resource extends { dispose(): void }> {
  private readonly _entries = new WeakMap<Owner, { resource: Resource; users: number }>();

  public constructor(private readonly _create: (owner: Owner) => Resource) {}

  public acquire(owner: Owner): Resource {
    const entry = this._entries.get(owner) ?? { resource: this._create(owner), users: 0 };
    this._entries.set(owner, entry);
    entry.users++;
    return entry.resource;
  }

  public release(owner: Owner): void {
    const entry = this._entries.get(owner)!;
    if (--entry.users > 0) return;
    this._entries.delete(owner);
    entry.resource.dispose();
  }
}
