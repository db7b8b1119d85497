from groundfish.cli import main

main()
