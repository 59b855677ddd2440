//! Compiles `proto/` with protox, so that building needs no protoc.

use std::{
    env,
    error::Error,
    fs, io,
    path::{Path, PathBuf},
};

const ROOT: &str = "../../proto";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={ROOT}");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let mut all = Vec::new();
    collect(Path::new(ROOT), &mut all)?;
    all.sort();
    let public: Vec<_> =
        all.iter().filter(|file| !file.iter().any(|part| part == "internal")).cloned().collect();

    // protox's own encoding keeps custom options, which a trip through prost_types would drop.
    fs::write(out.join("all.bin"), compile(&all, false)?.encode_file_descriptor_set())?;
    fs::write(out.join("public.bin"), compile(&public, true)?.encode_file_descriptor_set())?;

    let mut config = tonic_prost_build::Config::new();
    config.enable_type_names();
    tonic_prost_build::configure()
        .build_transport(false)
        .btree_map(".")
        .codec_path("crate::codec::Codec")
        .include_file("packages.rs")
        .compile_fds_with_config(compile(&all, true)?.file_descriptor_set(), config)?;
    Ok(())
}

fn compile(files: &[PathBuf], comments: bool) -> Result<protox::Compiler, Box<dyn Error>> {
    let mut compiler = protox::Compiler::new([ROOT])?;
    compiler.include_imports(true).include_source_info(comments).open_files(files)?;
    Ok(compiler)
}

fn collect(directory: &Path, files: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(directory)? {
        let path = entry?.path();
        if path.is_dir() {
            collect(&path, files)?;
        } else if path.extension().is_some_and(|extension| extension == "proto") {
            files.push(path);
        }
    }
    Ok(())
}
