"""What every layer may use: arguments, errors, precision, progress, threads and safe output."""
