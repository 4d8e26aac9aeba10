/** One of the `KEY_` constants of {@link RenderingHints}; Java's `RenderingHints.Key`. */
export class HintKey {
  private readonly values = new Set<unknown>();

  /** @internal */
  constructor(private readonly name: string) {}

  /** Whether the value is one of this key's `VALUE_` constants. */
  isCompatibleValue(value: unknown): boolean {
    return this.values.has(value);
  }

  /** The constant's name. */
  toString(): string {
    return `KEY_${this.name}`;
  }

  /** @internal Declares one of the key's values. */
  value(name: string): string {
    this.values.add(`VALUE_${name}`);
    return `VALUE_${name}`;
  }
}
