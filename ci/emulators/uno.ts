// An Arduino Uno, wired as the library's example sketches say.
import { readFileSync } from "node:fs";
import * as avr from "avr8js";
import { commandLine, type Output, Panel } from "./panel.js";

const HZ = 16e6;
const RAM_START = 0x100;
const RAM_LEN = 2048;
/** Bits of port B, which has pins 8 to 13. */
const OUTPUTS: [Output, number][] = [
  ["rst", 0],
  ["dc", 1],
  ["cs", 2],
];
/** Of port D. */
const BUSY = 7;
const UNTOUCHED = 0xa5;
const LEAST_FREE_RAM = 64;

const [image, end] = commandLine();
const flash = new Uint8Array(32 * 1024);
flash.set(readFileSync(image));
const cpu = new avr.CPU(new Uint16Array(flash.buffer), RAM_LEN);
const ram = cpu.data.subarray(RAM_START).fill(UNTOUCHED);
const portB = new avr.AVRIOPort(cpu, avr.portBConfig);
const portD = new avr.AVRIOPort(cpu, avr.portDConfig);
new avr.AVRTimer(cpu, avr.timer0Config);
new avr.AVRUSART(cpu, avr.usart0Config, HZ).onLineTransmit = (line) => console.error(line);
const nanos = (): number => (cpu.cycles * 1e9) / HZ;

const panel = new Panel({
  nanos,
  setBusy: (high) => portD.setPin(BUSY, high),
  timer: (expired) => (nanos) => {
    cpu.clearClockEvent(expired);
    cpu.addClockEvent(expired, Math.ceil((nanos * HZ) / 1e9));
  },
});
const states = new Map<Output, avr.PinState>();
portB.addListener(() => {
  for (const [name, bit] of OUTPUTS) {
    const state = portB.pinState(bit);
    if (state !== states.get(name) && state <= avr.PinState.High) {
      panel.pin(name, state === avr.PinState.High);
    }
    states.set(name, state);
  }
});

const spi = new avr.AVRSPI(cpu, avr.spiConfig, HZ);
spi.onByte = (value) => {
  if (!spi.isMaster || spi.spiMode !== 0 || spi.dataOrder !== "msbFirst") {
    throw new Error("SPI is not the master in mode 0, most significant bit first");
  }
  panel.byte(value, spi.spiFrequency);
  cpu.addClockEvent(() => spi.completeTransfer(0), spi.transferCycles);
};

while (nanos() < end) {
  avr.avrInstruction(cpu);
  cpu.tick();
}
panel.sampleBusy();

// Between the variables and the deepest stack lies the longest run of bytes that nothing wrote.
let [run, free] = [0, 0];
for (const byte of ram) {
  run = byte === UNTOUCHED ? run + 1 : 0;
  free = Math.max(free, run);
}
console.error(`${free} bytes of RAM were never used`);
if (free < LEAST_FREE_RAM) throw new Error("the stack has come too close to the variables");
