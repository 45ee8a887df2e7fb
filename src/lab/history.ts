const MOST_UNDOS = 200;

/** A value with undo and redo. */
export class History<Value> {
  private readonly past: Value[] = [];
  private future: Value[] = [];

  constructor(public now: Value) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  push(value: Value): void {
    if (this.past.push(this.now) > MOST_UNDOS) this.past.shift();
    this.future = [];
    this.now = value;
  }

  undo(): void {
    this.move(this.past, this.future);
  }

  redo(): void {
    this.move(this.future, this.past);
  }

  private move(from: Value[], to: Value[]): void {
    for (const value of from.splice(-1)) {
      to.push(this.now);
      this.now = value;
    }
  }
}
