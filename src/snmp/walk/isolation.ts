import type { Shape } from './size-limits.ts';

/** Keeps an object on which the agent fails or hangs from spoiling the requests for others. */
export class Isolation {
  #maxValues = Infinity;
  #alone = false;
  #hangs = false;
  #suspicions = 0;
  #silences = 0;
  #deferredUntil = 0;

  /** An object that hung in the last scrape goes last, and one that was refused goes by itself. */
  constructor(hung: boolean, wasRefused: boolean) {
    if (hung || wasRefused) this.#maxValues = 1;
    if (!hung) return;
    this.#alone = true;
    this.#suspicions = 1;
    this.#deferredUntil = Infinity;
  }

  /** The most values in a request that includes the object. */
  get maxValues(): number {
    return this.#maxValues;
  }

  /** It shares no GETBULK with another object. */
  get alone(): boolean {
    return this.#alone;
  }

  /** The agent was silent when asked for this alone. */
  get hangs(): boolean {
    return this.#hangs;
  }

  /** It was in a request that went unanswered, although others of that size are answered. */
  get isSuspect(): boolean {
    return this.#suspicions > 0;
  }

  /** Its requests that were never answered. */
  get silences(): number {
    return this.#silences;
  }

  /** Until then, other objects go before it. */
  get deferredUntil(): number {
    return this.#deferredUntil;
  }

  /** New rows arrived. A column that may hang speeds up slowly. */
  onRows(): void {
    this.#maxValues += this.isSuspect && this.#alone ? Math.ceil(this.#maxValues / 4) : this.#maxValues;
  }

  /** A reply was of no use for this object, and one of so many values may be. */
  onError(valuesToTry: number): void {
    this.#maxValues = valuesToTry;
  }

  /** Its values could not be told from those of the other columns. */
  onMisplaced(): void {
    this.#alone = true;
  }

  /** It can be judged only once the other columns have ended. */
  onDoubtfulEnd(): void {
    this.#deferredUntil = Infinity;
  }

  onSilence(): void {
    this.#silences++;
  }

  onHang(): void {
    this.#hangs = true;
  }

  /** Something in `request` hung the agent for `millis`. Its last attempt was for `lastSize` values. */
  onTimeout({ operation, size, repetitions }: Shape, lastSize: number, millis: number): void {
    const objects = size / repetitions;
    this.#deferredUntil = performance.now() + millis * ++this.#suspicions;
    this.#hangs ||= objects === 1;
    this.#alone ||= operation === 'GETBULK';
    if (operation !== 'GETBULK') this.#maxValues = Math.ceil(objects / 4);
    else if (objects === 1) this.#maxValues = lastSize;
  }
}
