// The baseline for start-up: the program that `dotnet new console` makes.
Console.WriteLine("Hello, World!");
