"""The busiest modules as extensions, which mypyc makes of their sources at install if there is a compiler."""
