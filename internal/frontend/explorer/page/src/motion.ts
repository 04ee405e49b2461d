/** Runs one animation at a time. */
export class Motion {
  private frame = 0;
  private ended?: () => void;

  get running(): boolean {
    return this.frame !== 0;
  }

  /** Calls step with an eased t from 0 to 1. It calls ended last, also if it is stopped. */
  start(milliseconds: number, step: (t: number) => void, ended?: () => void): void {
    this.stop();
    this.ended = ended;
    const since = performance.now();
    const advance = () => {
      const t = milliseconds > 0 ? Math.min((performance.now() - since) / milliseconds, 1) : 1;
      this.frame = requestAnimationFrame(advance);
      step(t * t * (3 - 2 * t));
      if (t === 1) this.stop();
    };
    advance();
  }

  stop(): void {
    const { ended } = this;
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    this.ended = undefined;
    ended?.();
  }
}
