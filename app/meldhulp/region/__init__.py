"""A region's own data: inzetbehoefte rules, posts and units, risk objects and areas, and addresses."""
