//! From a checked CHILL program to the IR.
