//! Value change dumps.

use std::io::{self, BufRead, Read, Take};

use vcd::{Command, IdCode, Parser, Value};

use super::{Channels, Error, Sample, at_line, check_count, text::Text};

/// The most bytes of the header, and of each entry after it.
const LONGEST: u64 = 1 << 20;

pub fn read(
    mut text: Text<'_>,
    channels: &Channels,
    sink: &mut dyn FnMut(Sample),
) -> Result<(), Error> {
    // sigrok-cli prints this before the dump.
    if text.fill_buf()?.starts_with(b"META ") {
        text.skip_until(b'\n')?;
    }
    let mut parser = Parser::new(text.take(LONGEST));
    let (unit_ns, codes) = header(&mut parser, channels)?;

    let mut sample = Sample::default();
    for count in 1.. {
        check_count(count)?;
        parser.reader().set_limit(LONGEST);
        let (code, value) = match next(&mut parser)? {
            None => break,
            Some(Command::Timestamp(time)) => {
                let before = sample;
                sample
                    .move_to(time as f64 * unit_ns, false)
                    .map_err(|cause| at_line(parser.line(), cause))?;
                if sample.ns > before.ns {
                    sink(before);
                }
                continue;
            }
            Some(Command::ChangeScalar(code, value)) => (code, Some(value)),
            Some(Command::ChangeVector(code, values)) => (code, values.get(0)),
            Some(_) => continue,
        };
        let wire = codes.iter().position(|&wire| wire == Some(code));
        if let Some((wire, value @ (Value::V0 | Value::V1))) = wire.zip(value) {
            sample.levels[wire] = Some(value == Value::V1);
        }
    }
    sink(sample);
    Ok(())
}

/// The nanoseconds in a unit of time, and each wire's code.
fn header(
    parser: &mut Parser<Take<Text<'_>>>,
    channels: &Channels,
) -> Result<(f64, [Option<IdCode>; 6]), Error> {
    let (mut unit_ns, mut names, mut codes) = (None, Vec::new(), Vec::new());
    loop {
        match next(parser)?.ok_or_else(|| at_line(parser.line(), "it is cut off in its header"))? {
            Command::Timescale(count, unit) => {
                unit_ns = Some(f64::from(count) * unit.fraction() * 1e9)
            }
            // A simulator lists a wire again in each module that it passes through.
            Command::VarDef(_, 1, code, name, _)
                if !names.iter().zip(&codes).any(|known| known == (&name, &code)) =>
            {
                names.push(name);
                codes.push(code);
            }
            Command::Enddefinitions => break,
            _ => {}
        }
    }
    let unit_ns = unit_ns.ok_or_else(|| at_line(parser.line(), "the header has no $timescale"))?;
    Ok((unit_ns, channels.find(&names)?.map(|place| place.map(|place| codes[place]))))
}

fn next(parser: &mut Parser<Take<Text<'_>>>) -> Result<Option<Command>, Error> {
    let command = parser.next().transpose();
    if parser.reader().limit() == 0 {
        return Err(at_line(parser.line(), "the header or an entry is over the limit of 1 MiB"));
    }
    command.map_err(|error| {
        match error.get_ref().and_then(|cause| cause.downcast_ref::<vcd::ParseError>()) {
            Some(cause) => at_line(cause.line(), cause.kind()),
            None if error.kind() == io::ErrorKind::UnexpectedEof => {
                at_line(parser.line(), "it is cut off")
            }
            None => error.into(),
        }
    })
}
