"""Pictures of fields and fits. Matplotlib is imported only when one is drawn."""
