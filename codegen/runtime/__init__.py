"""The hand-written C and Cython, laid out like `generated/`. A build reads both folders as one."""
