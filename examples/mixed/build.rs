fn main() {
    chill::Build::new("qemu-riscv64").file("src/main.ch").compile();
}
