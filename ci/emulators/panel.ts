// The wires from an emulated MCU to the virtual panel of `cargo xtask examples`, which holds the other
// end of standard input and output. A line is the time in nanoseconds and one of:
//
//   cs|dc|rst|led 0|1    a pin has changed
//   byte VALUE HZ        SPI starts to send a byte
//   busy                 asks for BUSY; the answer is one character, 0 or 1
import { readSync, writeSync } from "node:fs";

export type Output = "cs" | "dc" | "rst" | "led";

export interface Mcu {
  nanos(): number;
  setBusy(high: boolean): void;
  /** Has `sampleBusy` called after this time, instead of any earlier request. */
  sampleAfter(nanos: number): void;
}

const SHORTEST_SAMPLE_NANOS = 50_000;

export class Panel {
  private unsent = "";
  private lastEdge = 0;

  constructor(private readonly mcu: Mcu) {
    this.sampleBusy();
  }

  pin(name: Output, high: boolean): void {
    this.note(`${name} ${Number(high)}`);
    if (high && (name === "cs" || name === "rst")) {
      this.lastEdge = this.mcu.nanos();
      this.sampleBusy();
    }
  }

  byte(value: number, hz: number): void {
    this.note(`byte ${value} ${Math.round(hz)}`);
  }

  /** The longer the wires have been quiet, the rarer the samples: an edge is at most 1 % late. */
  sampleBusy(): void {
    this.note("busy");
    writeSync(1, this.unsent);
    this.unsent = "";
    const answer = Buffer.alloc(1);
    if (readSync(0, answer) === 0) throw new Error("the virtual panel has gone");
    this.mcu.setBusy(answer.toString() === "1");
    this.mcu.sampleAfter(Math.max(SHORTEST_SAMPLE_NANOS, (this.mcu.nanos() - this.lastEdge) / 100));
  }

  private note(event: string): void {
    this.unsent += `${Math.round(this.mcu.nanos())} ${event}\n`;
  }
}

/** The flash image and the nanoseconds to run it for. */
export function commandLine(): [string, number] {
  const [image, seconds] = process.argv.slice(2);
  if (image === undefined || seconds === undefined) throw new Error("give IMAGE and SECONDS");
  return [image, Number(seconds) * 1e9];
}
