fn main() -> std::process::ExitCode {
    mjc::cli::main()
}
