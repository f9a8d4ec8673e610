// An Arduino Uno, or with a last argument of `mega` a Mega 1280, wired as the sketches say.
import { readFileSync } from "node:fs";
import * as avr from "avr8js";
import { commandLine, type Output, Panel } from "./panel.js";

type Pin = [port: avr.AVRPortConfig, bit: number];
interface Board {
  flashLen: number;
  ram: [start: number, end: number];
  timer: avr.AVRTimerConfig;
  outputs: [Output, Pin][];
  busy: Pin;
}

const UNO: Board = {
  flashLen: 32 * 1024,
  ram: [0x100, 0x900],
  timer: avr.timer0Config,
  outputs: [
    ["rst", [avr.portBConfig, 0]],
    ["dc", [avr.portBConfig, 1]],
    ["cs", [avr.portBConfig, 2]],
  ],
  busy: [avr.portDConfig, 7],
};
const MEGA: Board = {
  flashLen: 128 * 1024,
  ram: [0x200, 0x2200],
  timer: { ...avr.timer0Config, ovfInterrupt: 0x2e },
  outputs: [
    ["rst", [avr.portHConfig, 5]],
    ["dc", [avr.portHConfig, 6]],
    ["cs", [avr.portBConfig, 4]],
  ],
  busy: [avr.portHConfig, 4],
};
const HZ = 16e6;
const REGISTERS_LEN = 0x100;
const UNTOUCHED = 0xa5;
const LEAST_FREE_RAM = 64;

const [image, end] = commandLine();
const board = process.argv.at(-1) === "mega" ? MEGA : UNO;
const flash = new Uint8Array(board.flashLen);
flash.set(readFileSync(image));
const cpu = new avr.CPU(new Uint16Array(flash.buffer), board.ram[1] - REGISTERS_LEN);
const ram = cpu.data.subarray(...board.ram).fill(UNTOUCHED);
new avr.AVRTimer(cpu, board.timer);
const port = (config: avr.AVRPortConfig): avr.AVRIOPort =>
  cpu.gpioByPort[config.PORT] ?? new avr.AVRIOPort(cpu, config);
const nanos = (): number => (cpu.cycles * 1e9) / HZ;

let sampleAt = 0;
const panel = new Panel({
  nanos,
  setBusy: (high) => port(board.busy[0]).setPin(board.busy[1], high),
  sampleAfter: (delay) => {
    sampleAt = nanos() + delay;
  },
});
for (const [name, [config, bit]] of board.outputs) {
  let last = avr.PinState.Input;
  port(config).addListener(() => {
    const state = port(config).pinState(bit);
    if (state !== last && state <= avr.PinState.High) panel.pin(name, state === avr.PinState.High);
    last = state;
  });
}

const spi = new avr.AVRSPI(cpu, avr.spiConfig, HZ);
spi.onByte = (value) => {
  if (!spi.isMaster || spi.spiMode !== 0 || spi.dataOrder !== "msbFirst") {
    throw new Error("SPI is not the master in mode 0, most significant bit first");
  }
  panel.byte(value, spi.spiFrequency);
  cpu.addClockEvent(() => spi.completeTransfer(0), spi.transferCycles);
};

while (nanos() < end) {
  const wereEnabled = cpu.interruptsEnabled;
  avr.avrInstruction(cpu);
  // An AVR runs one more instruction after enabling interrupts, which code that moves the stack
  // pointer relies on. The emulator would not.
  if (wereEnabled || !cpu.interruptsEnabled) cpu.tick();
  if (nanos() >= sampleAt) panel.sampleBusy();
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
