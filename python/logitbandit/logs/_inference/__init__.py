"""Which column plays which role. `schema.infer_schema` puts it all together."""
