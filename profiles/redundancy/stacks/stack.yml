description: What the profiles of stacks share
let:
  # For a MIB that gives only the stack ports' states, with 1 for up. In a ring, each member has two links.
  stackIsRing(members, state): "members > 1 && count(state) > 0 ? count(state, state == 1) >= 2 * members : 'absent'"
