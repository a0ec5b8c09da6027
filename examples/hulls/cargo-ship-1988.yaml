# The same lines and rooms, on a ship that was built before any index was required.
base: cargo-ship.yaml
name: Example cargo ship of 1988
contract_date: 1987-05-11
keel_date: 1988-02-15
delivery_date: 1988-12-02
