"""What `aoup generate` does with a solver's help, since `codegen` itself imports no solver."""
