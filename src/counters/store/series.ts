import { Field, type Records } from './records.ts';

export const NO_DISCONTINUITY = 0xffff_ffff;

const MOVED_OVER_HALF = 1;
const AT_RISK = 2;
const WAS_RESET = 4;
const WAS_SAMPLED = 8;
const AWAITS_DISCONTINUITY = 16;

/** A window on one series' record. A value is rounded as saving it would, so a restart changes no decision. */
export class Series {
  readonly #records: Records;
  readonly #slot: number;

  constructor(records: Records, slot: number) {
    this.#records = records;
    this.#slot = slot;
  }

  /** False for a series that is new, or only known from disk. */
  get isLive(): boolean {
    return this.rebaseStartTime !== 0;
  }

  /** The value that the next is compared with: the last, or during a dip the one before it. */
  get highest(): number {
    return this.last + this.dip;
  }

  /** The device's last value. */
  get last(): number {
    return this.#records.get(Field.last, this.#slot);
  }
  set last(value: number) {
    this.#records.set(Field.last, this.#slot, value);
  }

  /** What `extend` adds to the device's value: 2^32 for each wrap. */
  get offset(): number {
    return this.#records.get(Field.offset, this.#slot);
  }
  set offset(value: number) {
    this.#records.set(Field.offset, this.#slot, value);
  }

  /** When its column was last read; 0 until it has been. */
  get seenAt(): number {
    return this.#records.get(Field.seenAt, this.#slot);
  }
  set seenAt(value: number) {
    this.#records.set(Field.seenAt, this.#slot, value);
  }

  /** The start time in `extend` mode. */
  get startTime(): number {
    return this.#records.get(Field.startTime, this.#slot);
  }
  set startTime(value: number) {
    this.#records.set(Field.startTime, this.#slot, value);
  }

  get rawStartTime(): number {
    return this.#records.get(Field.rawStartTime, this.#slot);
  }
  set rawStartTime(value: number) {
    this.#records.set(Field.rawStartTime, this.#slot, value);
  }

  /** Recent increase per millisecond; NaN while there is no history. */
  get rate(): number {
    return this.#records.get(Field.rate, this.#slot);
  }
  set rate(value: number) {
    this.#records.set(Field.rate, this.#slot, Math.fround(value));
  }

  /** How far the last value lies below the one that is held during a dip. */
  get dip(): number {
    return this.#records.get(Field.dip, this.#slot);
  }
  set dip(value: number) {
    this.#records.set(Field.dip, this.#slot, value >>> 0);
  }

  /** The device's boot number at the last read. */
  get boot(): number {
    return this.#records.get(Field.boot, this.#slot);
  }
  set boot(value: number) {
    this.#records.set(Field.boot, this.#slot, value >>> 0);
  }

  /** The row's last discontinuity time, or NO_DISCONTINUITY. */
  get discontinuity(): number {
    return this.#records.get(Field.discontinuity, this.#slot);
  }
  set discontinuity(value: number) {
    this.#records.set(Field.discontinuity, this.#slot, value >>> 0);
  }

  /** What `rebase` takes off the extended value. */
  get base(): number {
    return this.#records.get(Field.base, this.#slot);
  }
  set base(value: number) {
    this.#records.set(Field.base, this.#slot, value);
  }

  /** 0 until this process has read the series. */
  get rebaseStartTime(): number {
    return this.#records.get(Field.rebaseStartTime, this.#slot);
  }
  set rebaseStartTime(value: number) {
    this.#records.set(Field.rebaseStartTime, this.#slot, value);
  }

  /** Its last move was over half the range. */
  get movedOverHalf(): boolean {
    return this.#has(MOVED_OVER_HALF);
  }
  set movedOverHalf(value: boolean) {
    this.#set(MOVED_OVER_HALF, value);
  }

  /** It may wrap unseen. */
  get isAtRisk(): boolean {
    return this.#has(AT_RISK);
  }
  set isAtRisk(value: boolean) {
    this.#set(AT_RISK, value);
  }

  /** Its last read was a reset. */
  get wasReset(): boolean {
    return this.#has(WAS_RESET);
  }
  set wasReset(value: boolean) {
    this.#set(WAS_RESET, value);
  }

  /** Its last read was a sample. */
  get wasSampled(): boolean {
    return this.#has(WAS_SAMPLED);
  }
  set wasSampled(value: boolean) {
    this.#set(WAS_SAMPLED, value);
  }

  /** A discontinuity came during the scrape that last read it. */
  get awaitsDiscontinuity(): boolean {
    return this.#has(AWAITS_DISCONTINUITY);
  }
  set awaitsDiscontinuity(value: boolean) {
    this.#set(AWAITS_DISCONTINUITY, value);
  }

  clearFlags(): void {
    this.#records.set(Field.flags, this.#slot, 0);
  }

  copyFrom(other: Series): void {
    this.#records.copyRecord(this.#slot, other.#records, other.#slot);
  }

  write(saved: DataView, at: number): void {
    this.#records.write(this.#slot, saved, at);
  }

  read(saved: DataView, at: number): void {
    this.#records.read(this.#slot, saved, at);
  }

  #has(flag: number): boolean {
    return (this.#records.get(Field.flags, this.#slot) & flag) !== 0;
  }

  #set(flag: number, value: boolean): void {
    const flags = this.#records.get(Field.flags, this.#slot);
    this.#records.set(Field.flags, this.#slot, value ? flags | flag : flags & ~flag);
  }
}
