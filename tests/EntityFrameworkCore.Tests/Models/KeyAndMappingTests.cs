using System.ComponentModel;

namespace AuditGen.EntityFrameworkCore.Tests.Models;

[Collection(nameof(PostgreSql))]
public sealed class KeyAndMappingTests(PostgreSql server)
{
    private static readonly Guid Ada = new("00000000-0000-0000-0000-00000000000a");

    [Flags]
    private enum Rights
    {
        Read = 1,
        Write = 2,
    }

    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public void Converted_keys_and_values_are_shown_as_they_are_stored(Engine engine)
    {
        using var store = new Store(DescribeConverted, server.For(engine));
        store.LookUpOldValues();
        store.Add(new Account { Id = new(Ada) });
        Assert.Equal(
            [$"Permission Changed {Ada}: Read > Read, Write", $"Role Changed {Ada}: reader > admin"],
            store.Save(db =>
                db.Update(
                    new Account
                    {
                        Id = new(Ada),
                        Role = new("admin"),
                        Permissions = Rights.Read | Rights.Write,
                    }
                )
            )
        );
    }

    [Fact]
    public void A_composite_key_is_its_parts_and_a_default_is_what_the_database_gave()
    {
        using var store = new Store(model =>
        {
            model.Entity<Operator>().HasKey(row => new { row.Site, row.Number });
            model.Entity<Operator>().Property(row => row.Role).HasDefaultValue("Guest");
        });
        store.LookUpOldValues();
        Assert.Equal(
            ["Account Added north,4", "Role Added north,4: Guest"],
            store.Add(new Operator { Site = "north", Number = 4 })
        );
        Assert.Equal(
            ["Role Changed north,4: Guest > Chief"],
            store.Save(db =>
                db.Update(
                    new Operator
                    {
                        Site = "north",
                        Number = 4,
                        Role = "Chief",
                    }
                )
            )
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Only_the_kinds_of_person_that_sign_in_are_accounts(bool hasTableForEachType)
    {
        using var store = new Store(hasTableForEachType ? DescribeTablePerType : DescribeHierarchy);
        store.LookUpOldValues();
        Assert.Equal(["Account Added 1"], store.Add(new Clerk { Id = 1 }, new Supplier { Id = 2 }));
        Assert.Empty(store.Edit<Supplier>(supplier => supplier.Email = "b@example.com"));
        Assert.Equal(
            ["Email Changed 1: a@example.com > b@example.com", "Password Changed 1"],
            store.Save(db =>
                db.Update(
                    new Clerk
                    {
                        Id = 1,
                        Email = "b@example.com",
                        PasswordHash = "two",
                    }
                )
            )
        );
    }

    [Fact]
    public void An_entity_that_keeps_no_original_values_shows_only_the_new_one()
    {
        using var store = new Store(model =>
            model
                .Entity<NotifyingUser>()
                .HasChangeTrackingStrategy(ChangeTrackingStrategy.ChangingAndChangedNotifications)
        );
        store.Add(new NotifyingUser { Role = "Reader" });
        Assert.Equal(["Role Changed 1: Admin"], store.Edit<NotifyingUser>(user => user.Role = "Admin"));
    }

    private static void DescribeConverted(ModelBuilder model)
    {
        model.Entity<Account>().Property(row => row.Id).HasConversion(id => id.Value, value => new(value));
        model.Entity<Account>().Property(row => row.Role).HasConversion(role => role.Code, code => new(code));
    }

    private static void DescribeHierarchy(ModelBuilder model)
    {
        model.Entity<Person>();
        model.Entity<Clerk>();
        model.Entity<Supplier>();
    }

    private static void DescribeTablePerType(ModelBuilder model)
    {
        DescribeHierarchy(model);
        model.Entity<Person>().UseTptMappingStrategy();
    }

    private readonly record struct AccountId(Guid Value);

    private sealed record Grade(string Code);

    private sealed class Account
    {
        public AccountId Id { get; set; }
        public Grade Role { get; set; } = new("reader");
        public Rights Permissions { get; set; } = Rights.Read;
    }

    private sealed class Operator
    {
        public string Site { get; set; } = "";
        public int Number { get; set; }
        public string? Role { get; set; }
    }

    private abstract class Person
    {
        public int Id { get; set; }
        public string Email { get; set; } = "a@example.com";
    }

    private sealed class Clerk : Person
    {
        public string PasswordHash { get; set; } = "one";
    }

    private sealed class Supplier : Person;

    private sealed class NotifyingUser : INotifyPropertyChanging, INotifyPropertyChanged
    {
        public event PropertyChangingEventHandler? PropertyChanging;

        public event PropertyChangedEventHandler? PropertyChanged;

        public int Id { get; set; }

        public string? Role
        {
            get;
            set
            {
                PropertyChanging?.Invoke(this, new(nameof(Role)));
                field = value;
                PropertyChanged?.Invoke(this, new(nameof(Role)));
            }
        }
    }
}
