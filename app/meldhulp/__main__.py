from meldhulp.cli import main

main()
