fn main() -> std::process::ExitCode {
    ssm_vm::cli::main()
}
