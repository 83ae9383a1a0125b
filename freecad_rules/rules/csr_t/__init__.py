"""Double hull oil tankers: Part CSR-T."""
