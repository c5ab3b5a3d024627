using System.Text;

namespace AuditGen.Benchmarks.BuildTime;

/// <summary>
/// Ordinary service code: entities, interfaces, async methods, LINQ and log calls. One file in ten also has marked
/// methods, and handles a password.
/// </summary>
internal static class ServiceCode
{
    private const int MethodGroups = 4;

    public static IEnumerable<(string Name, string Text)> Files(int lines, bool hasMarks)
    {
        for (int index = 0, written = 0; written < lines; index++)
        {
            var text = File(index, hasMarks);
            written += text.Count(character => character == '\n');
            yield return ($"Service{index}.cs", text);
        }
    }

    private static string File(int index, bool hasMarks)
    {
        var isAccounts = index % 10 == 0;
        var methods = new StringBuilder();
        for (var group = 0; group < MethodGroups; group++)
        {
            methods.Append(Methods(group));
        }

        return $$"""
            using System;
            using System.Collections.Generic;
            using System.Linq;
            using System.Threading;
            using System.Threading.Tasks;
            using Microsoft.Extensions.Logging;

            namespace Shop.Area{{index}};

            public sealed class Order
            {
                public int Id { get; set; }
                public string Customer { get; set; } = "";
                public decimal Total { get; set; }
                public DateTime Placed { get; set; }
                public List<string> Lines { get; } = [];
            }

            public sealed record OrderSummary(int Id, string Customer, decimal Total);

            public interface IOrderStore
            {
                Task<Order?> FindAsync(int id, CancellationToken cancellationToken);
                Task<List<Order>> ListAsync(string customer, CancellationToken cancellationToken);
                Task SaveAsync(Order order, CancellationToken cancellationToken);
            }

            public sealed class OrderService(IOrderStore store, ILogger<OrderService> logger)
            {
            {{methods}}
            }
            {{(
                isAccounts
                    ? Accounts(
                        index,
                        hasMarks
                            ? "[AuditGen.AuditEvent(\"ACCOUNT_CHANGED\")]"
                            : "[AuditGen.AuditExempt(\"Measured without marks\")]"
                    )
                    : ""
            )}}

            """;
    }

    private static string Methods(int group) =>
        $$"""
                public async Task<OrderSummary?> Get{{group}}Async(int id, CancellationToken cancellationToken)
                {
                    var order = await store.FindAsync(id, cancellationToken);
                    if (order is null)
                    {
                        logger.LogWarning("Order {OrderId} was not found", id);
                        return null;
                    }

                    return new OrderSummary(order.Id, order.Customer, order.Total);
                }

                public async Task<bool> Update{{group}}Async(int id, string line, decimal price, CancellationToken cancellationToken)
                {
                    var order = await store.FindAsync(id, cancellationToken) ?? throw new InvalidOperationException($"No order {id}");
                    try
                    {
                        order.Lines.Add(line.Trim());
                        order.Total += price;
                        await store.SaveAsync(order, cancellationToken);
                        logger.LogInformation("Added {Line} to the order of {Customer}", line, order.Customer);
                        return true;
                    }
                    catch (TimeoutException exception)
                    {
                        logger.LogError(exception, "Could not save order {OrderId}", id);
                        return false;
                    }
                }

                public async Task<IReadOnlyList<OrderSummary>> Recent{{group}}Async(string customer, int days, CancellationToken cancellationToken)
                {
                    var orders = await store.ListAsync(customer, cancellationToken);
                    var since = DateTime.UtcNow.AddDays(-days);
                    return orders
                        .Where(order => order.Placed >= since && order.Lines.Count > 0)
                        .OrderByDescending(order => order.Total)
                        .Select(order => new OrderSummary(order.Id, order.Customer, order.Total))
                        .ToList();
                }


            """;

    private static string Accounts(int index, string mark) =>
        $$"""

            public sealed class Account
            {
                public int Id { get; set; }
                public string PasswordHash { get; set; } = "";
                public List<string> Roles { get; } = [];
            }

            public interface IAccounts
            {
                Task<bool> GrantRole(Account account, string role);
            }

            public sealed partial class Accounts(ILogger<Accounts> logger) : IAccounts
            {
                {{mark}}
                public Task<bool> GrantRole(Account account, string role)
                {
                    account.Roles.Add(role);
                    return Task.FromResult(true);
                }

                {{mark}}
                public void ChangePassword(Account account, string password)
                {
                    account.PasswordHash = Convert.ToBase64String(System.Security.Cryptography.SHA256.HashData(System.Text.Encoding.UTF8.GetBytes(password)));
                    logger.LogInformation("Account {AccountId} has a new password of {Length} characters", account.Id, password.Length);
                }

                public async Task Onboard(Account account, string password)
                {
                    ChangePassword(account, password);
                    await GrantRole(account, "Area{{index}}");
                }
            }
            """;
}
