"""Lets an expert check and read the knowledge base."""
