/// <reference path="./alea.d.ts" />
import alea from 'seedrandom/lib/alea.js';

/** A named stream of random numbers. Streams with different names never affect each other. */
export class Random {
  private source: (() => number) | undefined;

  constructor(private readonly name: string) {}

  /** From 0 up to 1. Seeding waits until now, since many streams are named and never drawn from. */
  next(): number {
    this.source ??= alea(this.name);
    return this.source();
  }

  /** A stream of its own for a part of the work, whatever has been drawn from this one. */
  fork(part: string | number): Random {
    return new Random(`${this.name}\u0000${part}`);
  }

  /** Both ends included. */
  int(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  between(least: number, most: number): number {
    return least + this.next() * (most - least);
  }

  chance(odds: number): boolean {
    return this.next() < odds;
  }

  /** Roughly normal, with mean 0 and deviation 1. */
  normal(): number {
    return (this.next() + this.next() + this.next() - 1.5) * 2;
  }

  pick<T>(items: readonly T[]): T | undefined {
    return items[Math.floor(this.next() * items.length)];
  }

  /** Undefined when nothing has any weight. */
  weighted<T>(choices: readonly (readonly [T, number])[]): T | undefined {
    let total = 0;
    for (const choice of choices) total += choice[1];
    let roll = this.next() * total;
    for (const choice of choices) {
      roll -= choice[1];
      if (roll < 0) return choice[0];
    }
    return undefined;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let last = result.length - 1; last > 0; last--) {
      const other = this.int(0, last);
      [result[last], result[other]] = [result[other] as T, result[last] as T];
    }
    return result;
  }

  /** An item that passes the test: a few blind tries, then a full scan, so it is quick and misses nothing. */
  find<T>(items: readonly T[], passes: (item: T) => boolean): T | undefined {
    for (let tries = 0; tries < 8; tries++) {
      const item = this.pick(items);
      if (item !== undefined && passes(item)) return item;
    }
    return this.pick(items.filter(passes));
  }
}
