use anyhow::Result;
use inkwire_picture::{Raster, source_code};

use crate::{arguments::Convert, output::Outputs, picture, wrong_call};

pub fn convert(Convert { input, panel, output, picture: flags }: &Convert) -> Result<()> {
    let panel = panel.find()?;
    let layout = flags.layout(panel)?;
    let kind = output.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    if !["png", "bin", "h", "rs"].contains(&kind.as_str()) {
        return Err(wrong_call(format!(
            "{} does not end in .png, .bin, .h or .rs",
            output.display()
        )));
    }
    let mut outputs = Outputs::new([output], &[input])?;
    let frame = picture::read(input, layout, flags)?;
    let name = output.file_stem().unwrap_or_default().to_string_lossy();
    outputs.write(&Some(output.clone()), |out| {
        match kind.as_str() {
            "png" => Raster::of_frame(&frame).write_png(out)?,
            "bin" => out.extend(frame.as_bytes()),
            "h" => out.extend(source_code::c_header(&frame, panel.id(), &name).bytes()),
            _ => out.extend(source_code::rust(&frame, panel.id(), &name).bytes()),
        }
        Ok(())
    })?;
    outputs.commit()
}
