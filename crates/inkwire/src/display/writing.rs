//! Commands and pixels onto the bus.

use inkwire_controller::{Pixels, Source};
use inkwire_protocol::Packet;
use inkwire_transport::Kind;

use super::{DelayNs, Display, Transport, flavour, runner::Outcome};
use crate::{
    Error, Picture,
    chunk::Chunk,
    pixels::{Run, inks_of, run_from, whole_rows_in_ram},
};

#[flavour(AFIT)]
impl<T: Transport, D: DelayNs> Display<'_, T, D> {
    pub(super) async fn write_command(&mut self, opcode: u8) -> Outcome<T> {
        Ok(self.transport.write(Kind::Command, &[opcode]).await?)
    }

    pub(super) async fn write_packet(&mut self, packet: &Packet<'_>) -> Outcome<T> {
        self.write_command(packet.opcode()).await?;
        let (mut chunk, [inline, borrowed]) = (Chunk::new(), packet.data());
        self.write_through(&mut chunk, inline, 0).await?;
        self.write_through(&mut chunk, borrowed, 0).await?;
        self.write_chunk(&mut chunk).await
    }

    pub(super) async fn write_pixels(
        &mut self,
        pixels: Pixels,
        picture: &mut impl Picture,
    ) -> Outcome<T> {
        let (panel, window) = (self.panel, pixels.window);
        let (plane, flip) =
            (usize::from(pixels.source == Source::Second), if pixels.inverted { 0xFF } else { 0 });
        let is_packed = pixels.source == Source::Packed;
        if let Some(limit) = self.transport.transfer_limit().filter(|_| flip == 0 && !is_packed)
            && let Some(bytes) = whole_rows_in_ram(picture, plane, window, panel)
        {
            for slice in bytes.chunks(limit.max(1)) {
                self.transport.write(Kind::Data, slice).await?;
            }
            return Ok(());
        }

        let (mut chunk, mut place) = (Chunk::new(), (0, 0));
        while place.1 < window.rows {
            let (mut made, column) = ([0; 4], window.column.wrapping_add(place.0));
            let bytes = if is_packed {
                let mut planes = [0; 3];
                for (plane, byte) in planes.iter_mut().enumerate() {
                    *byte = run_from(picture, plane, window, place, panel)
                        .and_then(Run::first)
                        .ok_or(Error::PictureRow)?;
                }
                place = Run::Byte(0).after(place, window);
                panel.pack(inks_of(picture, panel), column, planes, &mut made)
            } else {
                let run =
                    run_from(picture, plane, window, place, panel).ok_or(Error::PictureRow)?;
                place = run.after(place, window);
                run.bytes(&mut made[0])
            };
            self.write_through(&mut chunk, bytes, flip).await?;
        }
        self.write_chunk(&mut chunk).await
    }

    async fn write_through(&mut self, chunk: &mut Chunk, mut bytes: &[u8], flip: u8) -> Outcome<T> {
        while chunk.fill_from(&mut bytes, flip) {
            self.write_chunk(chunk).await?;
        }
        Ok(())
    }

    async fn write_chunk(&mut self, chunk: &mut Chunk) -> Outcome<T> {
        match chunk.take() {
            [] => Ok(()),
            bytes => Ok(self.transport.write(Kind::Data, bytes).await?),
        }
    }
}
