"""A model's fields as methods, with one module for each set of coordinates.

The methods only give each field its arguments' names, its types and its help. The work is done by
`Model._evaluate`. Each has three kinds of overload, so that a type checker knows the result:

- numbers give a number;
- a first argument from pandas, xarray or Dask gives that library's own type, written as Any;
- anything else gives an array of float64.

Some fields' arguments depend on more than the class: a swimmer has an angle in place of eta, and a
box has two axes or three. Those methods take any arguments, and check them against the model's.
"""
