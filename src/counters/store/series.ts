export const SERIES_BYTES = 73;
/** The fields before `base` go to disk as they are, so their layout is part of the file format. */
export const SAVED_BYTES = 56;

export const NO_DISCONTINUITY = 0xffff_ffff;

const FLAGS_AT = 72;
const MOVED_OVER_HALF = 1;
const AT_RISK = 2;
const WAS_RESET = 4;
const WAS_SAMPLED = 8;
const AWAITS_DISCONTINUITY = 16;

/** A window on one series' record. Packed records take a third of the memory that objects would. */
export class Series {
  readonly #data: DataView;
  readonly #at: number;

  constructor(data: DataView, slot: number) {
    this.#data = data;
    this.#at = slot * SERIES_BYTES;
  }

  /** False for a series that is new, or only known from disk. */
  get isLive(): boolean {
    return this.rebaseStartTime !== 0;
  }

  /** The reading that the next is compared with: the last, or during a dip the one before it. */
  get highest(): number {
    return this.reading + this.dip;
  }

  /** The device's last value. */
  get reading(): number {
    return this.#data.getFloat64(this.#at, true);
  }
  set reading(value: number) {
    this.#data.setFloat64(this.#at, value, true);
  }

  /** What `extend` adds to the device's value: 2^32 for each wrap. */
  get offset(): number {
    return this.#data.getFloat64(this.#at + 8, true);
  }
  set offset(value: number) {
    this.#data.setFloat64(this.#at + 8, value, true);
  }

  /** When its column was last read; 0 until it has been. */
  get seenAt(): number {
    return this.#data.getFloat64(this.#at + 16, true);
  }
  set seenAt(value: number) {
    this.#data.setFloat64(this.#at + 16, value, true);
  }

  /** The start time in `extend` mode. */
  get startTime(): number {
    return this.#data.getFloat64(this.#at + 24, true);
  }
  set startTime(value: number) {
    this.#data.setFloat64(this.#at + 24, value, true);
  }

  get rawStartTime(): number {
    return this.#data.getFloat64(this.#at + 32, true);
  }
  set rawStartTime(value: number) {
    this.#data.setFloat64(this.#at + 32, value, true);
  }

  /** Recent increase per millisecond; NaN while there is no history. */
  get rate(): number {
    return this.#data.getFloat32(this.#at + 40, true);
  }
  set rate(value: number) {
    this.#data.setFloat32(this.#at + 40, value, true);
  }

  /** How far the reading lies below the value that is held during a dip. */
  get dip(): number {
    return this.#data.getUint32(this.#at + 44, true);
  }
  set dip(value: number) {
    this.#data.setUint32(this.#at + 44, value, true);
  }

  /** The device's boot number at the last reading. */
  get boot(): number {
    return this.#data.getUint32(this.#at + 48, true);
  }
  set boot(value: number) {
    this.#data.setUint32(this.#at + 48, value, true);
  }

  /** The row's last discontinuity time, or NO_DISCONTINUITY. */
  get discontinuity(): number {
    return this.#data.getUint32(this.#at + 52, true);
  }
  set discontinuity(value: number) {
    this.#data.setUint32(this.#at + 52, value, true);
  }

  /** What `rebase` takes off the extended value. */
  get base(): number {
    return this.#data.getFloat64(this.#at + 56, true);
  }
  set base(value: number) {
    this.#data.setFloat64(this.#at + 56, value, true);
  }

  /** 0 until this process has read the series. */
  get rebaseStartTime(): number {
    return this.#data.getFloat64(this.#at + 64, true);
  }
  set rebaseStartTime(value: number) {
    this.#data.setFloat64(this.#at + 64, value, true);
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

  /** Its last reading was a reset. */
  get wasReset(): boolean {
    return this.#has(WAS_RESET);
  }
  set wasReset(value: boolean) {
    this.#set(WAS_RESET, value);
  }

  /** Its last reading was a sample. */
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
    this.#data.setUint8(this.#at + FLAGS_AT, 0);
  }

  copyFrom(other: Series): void {
    const bytes = new Uint8Array(other.#data.buffer, other.#at, SERIES_BYTES);
    new Uint8Array(this.#data.buffer).set(bytes, this.#at);
  }

  #has(flag: number): boolean {
    return (this.#data.getUint8(this.#at + FLAGS_AT) & flag) !== 0;
  }

  #set(flag: number, value: boolean): void {
    const flags = this.#data.getUint8(this.#at + FLAGS_AT);
    this.#data.setUint8(this.#at + FLAGS_AT, value ? flags | flag : flags & ~flag);
  }
}
